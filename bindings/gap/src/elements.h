/* An element is a data object that holds its normal form. */

#ifndef RAAG_GAP_ELEMENTS_H
#define RAAG_GAP_ELEMENTS_H

#include "groups.h"

#define WORD(element) Data(element), WordLength(element)

bool IsElement(Obj value);
/* The handle of an element's group. Anything else is refused. */
Obj GroupOf(Obj element);
/* Refuses anything but an element of that group. */
void RequireElement(Obj group, Obj element);
/* Turns the buffer itself into an element. It must hold a normal form. */
Obj Element(Obj group, Buffer *word);
/* The same for any word. */
Obj Normalised(Obj group, Buffer *word);
Obj ElementList(Obj group, const Lists *words);
/* These take the list in a handle from NewHandle(LIST, 1), and release it. */
Obj TakeElements(Obj group, Obj list);
/* Its only word, or fail if it has none. */
Obj TakeElement(Obj group, Obj list);
void AppendWord(Buffer *word, Obj element);
Lists ReadElements(Obj group, Obj list, const char *name);

#endif
