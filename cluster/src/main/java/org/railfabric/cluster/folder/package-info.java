/** A cluster's folder: who its nodes are, and the keys that they share. Internal. */
package org.railfabric.cluster.folder;
