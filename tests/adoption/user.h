/* Doing what a new user does, in a scratch folder. */
#ifndef TESTS_ADOPTION_USER_H
#define TESTS_ADOPTION_USER_H

#include <criterion/criterion.h>

#include "support/files.h"
#include "support/process.h"

/* For a suite's .init. Scripts then have $TREE, $BUILT, $KEPT, and model.obj in their folder. */
void user_arrives(void);

/* Installs under the scratch folder, where PATH and pkg-config find it as $PREFIX. */
void user_installs(void);

/* The script must succeed, and print `wanted` unless that is nullptr. */
void expect_script(const char *script, const char *wanted);

#define MAKE "make -s -C \"$TREE\" BUILD=\"$BUILT\" "

#endif
