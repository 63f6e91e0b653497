/** What an answer says beyond itself: how far numbers may move, and which constraints conflict. */
@NullMarked
package org.pivotlp.analysis;

import org.jspecify.annotations.NullMarked;
