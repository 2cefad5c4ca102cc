/** What nodes and the submitting command say to each other, and how state becomes bytes. */
package org.railfabric.cluster.wire;
