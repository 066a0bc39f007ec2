/**
 * A plugin that adds a model, a contract and a control basket to Saltus. {@link
 * org.example.tempered.TemperedPlugin} lists their factories, and a file under {@code
 * META-INF/services} names it.
 */
package org.example.tempered;
