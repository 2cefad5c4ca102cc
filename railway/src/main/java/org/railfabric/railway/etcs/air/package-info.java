/** What reaches a train through the air: telegrams of balises and loops, the light of signals, and satellites. It is truth. Internal. */
package org.railfabric.railway.etcs.air;
