/** The benchmark: whole processes, timed in turn, and their figures held against the targets. Internal. */
package org.railfabric.app.bench;
