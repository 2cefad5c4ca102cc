/** Frames: the bytes that pass between entities, and the queues that they wait in. Internal. */
package org.railfabric.actors.frame;
