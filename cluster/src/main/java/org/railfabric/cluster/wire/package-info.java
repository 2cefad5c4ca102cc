/** What nodes and the submitting command say to each other, and how state becomes bytes. Internal. */
package org.railfabric.cluster.wire;
