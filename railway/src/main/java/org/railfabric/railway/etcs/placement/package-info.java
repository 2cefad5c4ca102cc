/** Places signals and balise groups by the rules, and tests a user's own against them. */
package org.railfabric.railway.etcs.placement;
