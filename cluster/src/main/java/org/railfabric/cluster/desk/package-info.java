/** The submitting command's side of a run. It holds the output and the checkpoints, so it outlives any node. Internal. */
package org.railfabric.cluster.desk;
