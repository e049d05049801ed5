/* SPDX-License-Identifier: GPL-2.0 */
#ifndef OVERLAY_OVERLAY_H
#define OVERLAY_OVERLAY_H

#include "tree.h"

/* util.c */
void file_write(const char *path, const void *data, size_t len);
uint32_t parse_u32(const char *what, const char *text);

/* blob.c */
struct node *blob_load(const char *path);
void *blob_build(struct node *root, size_t *len);

/* parameter.c */
void parameter_apply(struct node *root, const char *name, const char *value);

/* fragment.c */
void fragments_fold(struct node *root);

/* edit.c */
void edit_apply(struct node *root, const char *option, char *argument);

/* live.c */
void live_prune(struct node *root);
uint32_t live_add(const void *blob, size_t len);
void live_remove(const char *id);

#endif
