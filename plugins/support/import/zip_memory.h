/* A zip archive in memory, for the plugins that link with libzip. */
#ifndef SUPPORT_IMPORT_ZIP_MEMORY_H
#define SUPPORT_IMPORT_ZIP_MEMORY_H

#include <pinhole/plugin.h>
#include <string.h>
#include <zip.h>

static inline bool starts_like_zip(ph_bytes file) {
  return file.size >= 4 &&
         (memcmp(file.data, "PK\3\4", 4) == 0 || memcmp(file.data, "PK\5\6", 4) == 0);
}

/* The text lasts as long as the error. */
static inline const char *zip_cause(zip_error_t *error) {
  switch (zip_error_code_zip(error)) {
  case ZIP_ER_NOZIP: return "the archive is truncated or broken: it has no directory at its end";
  case ZIP_ER_NOPASSWD:
  case ZIP_ER_ENCRNOTSUPP: return "it is encrypted";
  case ZIP_ER_COMPNOTSUPP: return "its method of compression is not one that libzip has";
  case ZIP_ER_CRC: return "it is damaged: its checksum is wrong";
  case ZIP_ER_ZLIB: return "it is damaged: it does not inflate";
  default: return zip_error_strerror(error);
  }
}

/* nullptr, with a cause, on failure. Free it with zip_discard. */
static inline zip_t *zip_from_memory(ph_bytes file, char cause[PH_MESSAGE_SIZE]) {
  zip_error_t error;
  zip_error_init(&error);
  zip_source_t *source = zip_source_buffer_create(file.data, file.size, 0, &error);
  zip_t *zip = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
  if (!zip) {
    (void)snprintf(cause, PH_MESSAGE_SIZE, "%s", zip_cause(&error));
    zip_source_free(source);
  }
  zip_error_fini(&error);
  return zip;
}

#endif
