package org.railfabric.railway.journal;

/** Where a controller or the monitor notes what happens. The time is that of the current cycle. */
public interface Journal {
    /**
     * Notes an event.
     *
     * @param entity the address of whom it happened to
     * @param details names and values in turn; a value is text, a number or a boolean
     */
    void note(int entity, EventType type, String cause, Object... details);

    String nameOf(int address);
}
