/** Many runs of one scenario: what campaigns and sweeps share. */
package org.railfabric.chaos;
