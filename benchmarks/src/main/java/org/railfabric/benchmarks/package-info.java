/** What the parts cost when all that they touch is in the processor's cache. Run with {@code mvn -q -Pjmh compile}. Internal. */
package org.railfabric.benchmarks;
