/**
 * Safe telegrams for an open network, in the manner of EN 50159. Start at {@link org.railfabric.protocol.Endpoint}.
 *
 * <p>The library owns no thread, socket or clock. It is part of a test bench and is not certified equipment.
 */
@NullMarked
package org.railfabric.protocol;

import org.jspecify.annotations.NullMarked;
