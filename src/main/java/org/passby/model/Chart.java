package org.passby.model;

/**
 * A picture of some results.
 *
 * @param title what it shows, as a caption
 * @param svg a complete {@code <svg>} element that needs no stylesheet and holds no script
 * @param wide whether it is drawn for the width of a page, and not for half of it
 */
public record Chart(String title, String svg, boolean wide) {}
