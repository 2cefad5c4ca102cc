/** A run's folder: its output files, and the checkpoints that match them. Internal. */
package org.railfabric.app.folder;
