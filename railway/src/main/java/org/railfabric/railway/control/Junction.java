package org.railfabric.railway.control;

/**
 * Switches and track whose use must be decided together.
 *
 * @param zone the address of a zone that it lies in, which decides who sets its routes
 * @param cells how many its track is cut into; none if trains can only follow each other through it
 */
public record Junction(int id, int zone, int cells) {
    /** Whether trains could block each other in it for good, were they let in as they came. */
    public boolean isGuarded() {
        return cells > 0;
    }
}
