package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.List;

/** Where numbers lie along one side of a chart. */
public interface Scale {
    /** The numbers that get a label, in rising order. */
    List<BigDecimal> ticks();

    /** How far along the scale a number lies, from 0 to 1. */
    double share(double number);
}
