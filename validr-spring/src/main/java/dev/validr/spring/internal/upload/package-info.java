/** The checks on uploaded files. Not API. */
@NullMarked
package dev.validr.spring.internal.upload;

import org.jspecify.annotations.NullMarked;
