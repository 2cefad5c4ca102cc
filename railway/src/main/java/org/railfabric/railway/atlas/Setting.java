package org.railfabric.railway.atlas;

/** A switch, and how it has to lie. */
public record Setting(Switch turnout, Lie lie) {
    public boolean conflictsWith(Setting other) {
        return turnout.id() == other.turnout.id() && lie != other.lie;
    }
}
