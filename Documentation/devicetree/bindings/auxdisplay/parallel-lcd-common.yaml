# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/parallel-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of monochrome LCD modules on a parallel bus

maintainers:
  - maintainers@users.noreply.monolcd.example

description:
  The bus is made of GPIO lines, and their flags give each signal's polarity.
  The strobe is E, or /WR and /RD. Each time is a minimum. Its default follows
  from the compatible. Without read-enable, no line ever becomes an input.

properties:
  data-gpios:
    description: The data lines, lowest bit first.
    minItems: 4
    maxItems: 8

  backlight-gpios:
    description: Switches the backlight. Beside a backlight PWM, it is an enable.
    maxItems: 1

  pwms:
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  contrast-duty-percent:
    description:
      The range of the contrast PWM. The default is <40 0> on character modules
      and <0 100> on graphic ones.
    items:
      - description: Duty at contrast 0
        minimum: 0
        maximum: 100
      - description: Duty at contrast 255
        minimum: 0
        maximum: 100

  contrast-curve:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      Vdd - V0 in millivolts at 2 to 8 temperatures in degrees Celsius, coldest
      first, such as "4800@-20/4550@25/4300@70". It is a string so that an overlay
      parameter can give it. The default for a Fordata module is its datasheet's.
    pattern: '^[0-9]{1,5}@-?[0-9]{1,3}(/[0-9]{1,5}@-?[0-9]{1,3}){1,7}$'

  # generated: properties like wrap contrast negative read_back

  negative-glass:
    type: boolean
    description:
      The module shows light dots on a dark background.

  raw-text:
    type: boolean
    description:
      The driver takes each byte as a code in the character ROM, instead of as UTF-8.

  wrap-text:
    type: boolean
    description:
      A long line continues on the next row.

  scroll-text:
    type: boolean
    description:
      When text goes past the last row, all the rows move up.

  replace-text:
    type: boolean
    description:
      Writing with the shell's > starts a new screen, and writing with >> adds to it.

  marquee-text:
    type: boolean
    description:
      A row that is too long scrolls sideways.

  marquee-step-ms:
    description:
      The time between two steps of a row that scrolls sideways, in milliseconds.
    minimum: 50
    maximum: 10000
    default: 400

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The brightness of the backlight when the driver starts.
    minimum: 0
    maximum: 255
    default: 255

  backlight-timeout-sec:
    description:
      The backlight goes off after this many seconds with no new content. 0 means never.
    minimum: 0
    maximum: 86400
    default: 0

  dark-at-poweroff:
    type: boolean
    description:
      The screen goes blank and the backlight goes off when the system powers off.

  default-contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The contrast when the driver starts. A higher number gives stronger contrast.
    minimum: 0
    maximum: 255
    default: 128

  contrast-span-millivolt:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How far V0 moves, in millivolts, as the duty cycle goes from 0 to 100 percent.
    minimum: 100
    maximum: 50000

  address-setup-ns:
    description:
      The time from setting the select and direction lines to the start of the strobe.
    minimum: 0
    maximum: 1000000

  address-hold-ns:
    description:
      The time from the end of the strobe to a change of the select and direction lines.
    minimum: 0
    maximum: 1000000

  data-setup-ns:
    description:
      The time from setting the data lines to the end of the strobe.
    minimum: 0
    maximum: 1000000

  data-hold-ns:
    description:
      The time from the end of the strobe to a change of the data lines.
    minimum: 0
    maximum: 1000000

  data-delay-ns:
    description:
      In a read, the time from the start of the strobe until the data is valid.
    minimum: 0
    maximum: 1000000

  pulse-width-ns:
    description:
      The time from the start of the strobe to its end.
    minimum: 0
    maximum: 1000000

  pulse-gap-ns:
    description:
      The time from the end of one strobe to the start of the next.
    minimum: 0
    maximum: 1000000

  cycle-time-ns:
    description:
      The time from the start of one strobe to the start of the next.
    minimum: 0
    maximum: 1000000

  execution-time-us:
    description:
      The time that the controller needs for a command or a data byte.
    minimum: 1
    maximum: 100000

  power-on-delay-ms:
    description:
      The time from power-on, or from the end of a reset, to the first command.
    minimum: 0
    maximum: 10000

  display-number:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The N in /dev/monolcdN. By default a display takes the lowest free number.
    minimum: 0
    maximum: 63

  frame-rate-hz:
    description:
      The driver updates the screen at most this many times a second.
    minimum: 1
    maximum: 1000
    default: 20

  refresh-interval-ms:
    description:
      The milliseconds between repairs, which undo the effects of noise. 0 means never.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000

  read-enable:
    type: boolean
    description:
      The driver may read the module. Beware that a 5 V module then drives 5 V onto its
      lines.

  no-learned-timing:
    type: boolean
    description:
      This property turns off the following default. If it may read, the driver measures
      the chip's speed and sends data at that pace.

  no-read-back:
    type: boolean
    description:
      This property turns off the following default. The driver reads a GPIO before each
      wait, which makes a Pi 5 finish queued writes.

  # end

patternProperties:
  '^(backlight|contrast)$':
    type: object
    description:
      A channel to use in place of the one of this name in pwms, if the controller
      has it. One overlay can so serve boards that route a pin to different channels.
    properties:
      pwms:
        maxItems: 1
    additionalProperties: false

dependencies:
  pwms: [pwm-names]
  pwm-names: [pwms]

additionalProperties: true
