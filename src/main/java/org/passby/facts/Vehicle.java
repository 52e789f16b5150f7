package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The vehicle type under test. */
public record Vehicle(
        OwnKeys manifestKeys,
        @Key(value = "vehicle category", required = true) Category category,
        @Key("what drives it") @Nullable Propulsion propulsion,

        @Key(
                value = "rated power P_n of the main engine",
                unit = "kW",
                possible = {0.1, 5000},
                likely = {1, 1500})
        @Nullable
        BigDecimal ratedPowerKw,

        @Key(
                value = "power of each further source that drives in parallel",
                unit = "kW",
                possible = {0.1, 5000})
        List<BigDecimal> parallelPowerKw,

        @Key(
                value = "rated engine speed S",
                unit = "rpm",
                possible = {100, 50000},
                likely = {1000, 20000})
        @Nullable
        BigDecimal ratedSpeedRpm,

        @Key(
                value = "mass in running order m_ro",
                unit = "kg",
                possible = {20, 200000},
                likely = {50, 40000})
        @Nullable
        BigDecimal massInRunningOrderKg,

        @Key(
                value = "technically permissible maximum laden mass",
                unit = "kg",
                possible = {20, 500000},
                likely = {100, 80000})
        @Nullable
        BigDecimal maxLadenMassKg,

        @Key(
                value = "mass of a crew member that m_ro includes",
                unit = "kg",
                possible = {0, 300})
        @Nullable
        BigDecimal crewMassKg,

        @Key(
                value = "overall length",
                unit = "m",
                possible = {0.5, 50},
                likely = {1.5, 25})
        @Nullable
        BigDecimal lengthM,

        @Key("where the engine sits") @Nullable EnginePosition enginePosition,
        @Key("kind of transmission") @Nullable Gearbox gearbox,

        @Key(
                value = "number of forward gears",
                possible = {1, 40},
                likely = {1, 24})
        @Nullable
        Integer forwardGears,

        @Key("an automatic gearbox has a manual selector") @Nullable
        Boolean manualSelector,

        @Key(
                value = "engine capacity; of a rotary engine, its chambers' volume",
                unit = "cm³",
                possible = {1, 100000},
                likely = {25, 20000})
        @Nullable
        BigDecimal engineCapacityCm3,

        @Key("the engine is a rotary one") @Nullable Boolean rotaryEngine,
        @Key("the engine has direct injection") @Nullable Boolean directInjection,

        @Key(
                value = "top speed on the road",
                unit = "km/h",
                possible = {1, 600})
        @Nullable
        BigDecimal maxSpeedKmh,

        @Key(
                value = "payload",
                unit = "kg",
                possible = {0, 500000})
        @Nullable
        BigDecimal payloadKg,

        @Key(
                value = "seats, the driver's included",
                possible = {1, 300})
        @Nullable
        Integer seats,

        @Key(
                value = "height of the driver's R-point above the ground",
                unit = "mm",
                possible = {50, 5000},
                likely = {200, 2500})
        @Nullable
        BigDecimal rPointHeightMm,

        @Key(
                value = "distance from the front axle to the driver's R-point",
                unit = "mm",
                possible = {0, 10000})
        @Nullable
        BigDecimal rPointToFrontAxleMm,

        @Key(
                value = "how far the engine's centre of gravity lies behind the front axle",
                unit = "mm",
                possible = {-3000, 20000})
        @Nullable
        BigDecimal engineBehindFrontAxleMm,

        @Key("the rear axle is driven") @Nullable Boolean rearAxleDrive,

        @Key("an M1 derived from an N1") @Nullable Boolean derivedFromN1,
        @Key("designed for off-road use") @Nullable Boolean offRoad,
        @Key("armoured") @Nullable Boolean armoured,
        @Key("wheelchair accessible") @Nullable Boolean wheelchairAccessible,
        @Key("a compressed-air system is fitted") @Nullable Boolean airSystem,

        @Key(
                value = "number of axles; two if left out",
                possible = {2, 12})
        @Nullable
        Integer axles,

        @Key(
                value = "unladen load on the front axle, or on the heaviest one",
                unit = "kg",
                possible = {10, 100000})
        @Nullable
        BigDecimal unladenFrontAxleKg,

        @Key(
                value = "unladen load on the rear axle, or on the heaviest one",
                unit = "kg",
                possible = {10, 100000})
        @Nullable
        BigDecimal unladenRearAxleKg,

        @Key(
                value = "permissible load on the rear axle",
                unit = "kg",
                possible = {10, 100000})
        @Nullable
        BigDecimal maxRearAxleKg,

        @Key(
                value = "with more than two axles, the whole unladen mass",
                unit = "kg",
                possible = {20, 200000})
        @Nullable
        BigDecimal unladenMassKg,

        @Key(
                value = "with more than two axles, the test mass of the family's two-axle vehicle",
                unit = "kg",
                possible = {20, 200000})
        @Nullable
        BigDecimal twoAxleTestMassKg,

        @Key(
                value = "for a bus tested without its body, the chassis's mass",
                unit = "kg",
                possible = {20, 200000})
        @Nullable
        BigDecimal chassisMassKg,

        @Key(
                value = "for a bus tested without its body, the load that stands for the body",
                unit = "kg",
                possible = {0, 200000})
        @Nullable
        BigDecimal bodyLoadKg,

        @Key("false if the combustion engine cannot run while the vehicle stands") @Nullable
        Boolean engineRunsAtRest,

        @Key(
                value = "kerb mass m_kerb of a motorcycle, without its rider",
                unit = "kg",
                possible = {10, 5000},
                likely = {40, 600})
        @Nullable
        BigDecimal kerbMassKg,

        @Key(
                value = "idling speed n_idle",
                unit = "rpm",
                possible = {50, 10000},
                likely = {400, 3000})
        @Nullable
        BigDecimal idleSpeedRpm,

        @Key("it has an exterior sound system that is more than a quiet alerting system") @Nullable
        Boolean soundEnhancement,

        @Key(
                value = "sustained system power by GTR No. 21, in place of the sum of the sources",
                unit = "kW",
                possible = {0.1, 5000},
                likely = {1, 1500})
        @Nullable
        BigDecimal systemPowerKw,

        @Key("where each source of parallel_power_kw sits") List<EnginePosition> parallelPositions,

        @Key("a hybrid's engine is a diesel") @Nullable Boolean compressionIgnition)
        implements Keyed {}
