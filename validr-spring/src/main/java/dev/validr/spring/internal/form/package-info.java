/** Forms and query objects, which Spring's data binder binds. Not API. */
@NullMarked
package dev.validr.spring.internal.form;

import org.jspecify.annotations.NullMarked;
