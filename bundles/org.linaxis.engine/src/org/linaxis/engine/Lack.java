package org.linaxis.engine;

/**
 * An input that a check lacks.
 *
 * @param name the name of the part's attribute or child; empty where the part as a whole keeps the check from running
 */
public record Lack(Part part, String name) {}
