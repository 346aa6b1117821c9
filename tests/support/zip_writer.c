#define ZLIB_CONST
#include "support/zip_writer.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static ph_bytes deflated(const void *data, size_t size, int level, int window) {
  z_stream stream = {.next_in = data, .avail_in = size};
  if (deflateInit2(&stream, level, Z_DEFLATED, window, 8, Z_DEFAULT_STRATEGY) != Z_OK) abort();
  stream.avail_out = deflateBound(&stream, size);
  uint8_t *packed = stream.next_out = malloc(stream.avail_out);
  if (!packed || deflate(&stream, Z_FINISH) != Z_STREAM_END) abort();
  deflateEnd(&stream);
  return (ph_bytes){packed, stream.total_out};
}

ph_bytes gzip_of(const void *data, size_t size) { return deflated(data, size, 1, MAX_WBITS + 16); }

static void put(FILE *to, uint64_t value, int size) {
  for (int i = 0; i < size; i++) fputc((int)(value >> 8 * i & 255), to);
}

static void add_member(FILE *body, FILE *directory, const zip_member *member, int level) {
  size_t size = member->size ? member->size : strlen(member->data);
  ph_bytes packed =
      level ? deflated(member->data, size, level, -MAX_WBITS) : (ph_bytes){member->data, size};
  uLong checksum = crc32(0, member->data, size);
  long start = ftell(body);
  put(body, 0x04034B50, 4);
  put(directory, 0x001402014B50, 6);
  FILE *both[] = {body, directory};
  for (int i = 0; i < 2; i++) {
    put(both[i], 20, 4); /* The version, and no flags. */
    put(both[i], level ? Z_DEFLATED : 0, 2);
    put(both[i], 0x00210000, 4); /* The start of 1980. */
    put(both[i], checksum, 4);
    put(both[i], packed.size, 4);
    put(both[i], member->stated_size ? member->stated_size : size, 4);
    put(both[i], strlen(member->name), 4);
  }
  put(directory, 0, 2); /* No comment, disk or attributes. */
  put(directory, 0, 8);
  put(directory, start, 4);
  fputs(member->name, directory);
  fputs(member->name, body);
  fwrite(packed.data, 1, packed.size, body);
  if (level) free((void *)packed.data);
}

ph_bytes zip_of(const zip_member *members, int level) {
  char *whole, *listing;
  size_t size, listing_size, count = 0;
  FILE *body = open_memstream(&whole, &size), *directory = open_memstream(&listing, &listing_size);
  if (!body || !directory) abort();
  for (; members[count].name; count++) add_member(body, directory, &members[count], level);
  long start = ftell(body);
  fclose(directory);
  fwrite(listing, 1, listing_size, body);
  free(listing);
  put(body, 0x06054B50, 8);
  put(body, count * 0x10001, 4);
  put(body, listing_size, 4);
  put(body, start, 6);
  fclose(body);
  return (ph_bytes){(const uint8_t *)whole, size};
}
