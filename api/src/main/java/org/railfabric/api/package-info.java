/** Runs scenarios from Java. Start at {@link org.railfabric.api.Railfabric}. These types stay compatible. */
@NullMarked
package org.railfabric.api;

import org.jspecify.annotations.NullMarked;
