#include "engine/plugins/own_folder.h"

#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

static const char IN_THIS_FILE[] = "";

/* Each line is "START-END PERMISSIONS OFFSET DEVICE INODE PATH". */
static bool find_mapped_file(char path[PATH_MAX], uintptr_t address) {
  FILE *maps = fopen("/proc/self/maps", "re");
  if (!maps) return false;
  char *line = nullptr;
  bool found = false;
  for (size_t size = 0; !found && getline(&line, &size, maps) > 0;) {
    char *rest;
    const char *name = strchr(line, '/');
    found =
        name && strtoull(line, &rest, 16) <= address && address < strtoull(rest + 1, nullptr, 16);
    if (found) (void)snprintf(path, PATH_MAX, "%s", name);
  }
  free(line);
  (void)fclose(maps);
  return found;
}

bool find_own_folder(char folder[PATH_MAX], bool *is_library) {
  Dl_info own, program;
  /* NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel gives the address as a number. */
  const void *in_program = (const void *)getauxval(AT_PHDR);
  *is_library = dladdr(IN_THIS_FILE, &own) && dladdr(in_program, &program) &&
                own.dli_fbase != program.dli_fbase;
  /* A relative name is from a working directory that may have changed since. */
  const char *name = *is_library ? own.dli_fname : "/proc/self/exe";
  if (!(name[0] == '/' && realpath(name, folder)) &&
      !find_mapped_file(folder, (uintptr_t)IN_THIS_FILE))
    return false;
  *strrchr(folder, '/') = '\0';
  return true;
}
