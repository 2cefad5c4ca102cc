/** Places signals and balise groups by the rules, and tests a user's own against them. Internal. */
package org.railfabric.railway.etcs.placement;
