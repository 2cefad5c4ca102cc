package org.railfabric.railway.operation;

import org.railfabric.railway.Labelled;

/**
 * Who is on the trains, and who comes to their aid.
 *
 * @param grade of automation, from 0 to 4
 * @param onBoardUs until somebody has reached a failed train's cab
 * @param resetUs how long the operator takes to reset an alarm whose cause has gone; {@link Time#NEVER} if only on order
 */
public record Staffing(int grade, Recoverer recoverer, long onBoardUs, long resetUs) {
    /** Who moves a train that has lost its authority. */
    public enum Recoverer implements Labelled {
        DRIVER,
        ATTENDANT,
        CONTROL_CENTRE,
        STAFF
    }
}
