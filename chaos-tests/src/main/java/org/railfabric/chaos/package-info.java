/** Many runs of one scenario: what campaigns and sweeps share. Internal. */
package org.railfabric.chaos;
