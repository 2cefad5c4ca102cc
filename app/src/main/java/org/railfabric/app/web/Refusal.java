package org.railfabric.app.web;

/** Ends a request with an HTTP status, and says why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    public Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }
}
