// SPDX-License-Identifier: GPL-2.0
/* /sys/class/monolcd/monolcdN/, as Documentation/ABI describes it. */
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "platform.h"

#define SHOW(name, format, value)							\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{											\
	struct monolcd *lcd = to_monolcd(dev);						\
											\
	return sysfs_emit(buf, format "\n", value);					\
}

SHOW(model, "%s", lcd->config.model->name)
SHOW(columns, "%u", lcd->config.geometry.columns)
SHOW(rows, "%u", lcd->config.geometry.rows)
SHOW(width, "%u", lcd->config.geometry.width)
SHOW(height, "%u", lcd->config.geometry.height)
SHOW(framebuffer, "fb%d", monolcd_fb_number(lcd->fb))
SHOW(contrast, "%u", READ_ONCE(lcd->contrast.level))

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", MONOLCD_MAX_CONTRAST);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	u32 level;

	if (kstrtou32(buf, 10, &level))
		return -EINVAL;
	return monolcd_contrast_set(&to_monolcd(dev)->contrast, level) ?: count;
}

static DEVICE_ATTR_RO(model);
static DEVICE_ATTR_RO(columns);
static DEVICE_ATTR_RO(rows);
static DEVICE_ATTR_RO(width);
static DEVICE_ATTR_RO(height);
static DEVICE_ATTR_RO(framebuffer);
static DEVICE_ATTR_RW(contrast);
static DEVICE_ATTR_RO(max_contrast);

static struct attribute *common_attrs[] = {
	&dev_attr_model.attr,
	NULL
};

static struct attribute *text_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	NULL
};

static struct attribute *graphic_attrs[] = {
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_framebuffer.attr,
	NULL
};

static struct attribute *contrast_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	NULL
};

#define GROUP(name, condition)								\
static umode_t name##_is_visible(struct kobject *kobj, struct attribute *attr, int n)	\
{											\
	struct monolcd *lcd = to_monolcd(kobj_to_dev(kobj));				\
											\
	return (condition) ? attr->mode : 0;						\
}											\
static const struct attribute_group name##_group = {					\
	.attrs = name##_attrs,								\
	.is_visible = name##_is_visible,						\
}

static const struct attribute_group common_group = { .attrs = common_attrs };
GROUP(text, lcd->config.geometry.columns);
GROUP(graphic, lcd->fb);
GROUP(contrast, lcd->contrast.pwm);

const struct attribute_group *monolcd_groups[] = {
	&common_group,
	&text_group,
	&graphic_group,
	&contrast_group,
	NULL
};
