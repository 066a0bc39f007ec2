/** Today's prices, rates and dividends. Times are years from today, and rates are continuous. */
@NullMarked
package dev.saltus.api.market;

import org.jspecify.annotations.NullMarked;
