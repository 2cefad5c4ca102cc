/** A cluster's folder: who its nodes are, and the keys that they share. */
package org.railfabric.cluster.folder;
