# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sunplus,splc780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules with a Sunplus SPLC780 or another HD44780-class controller

maintainers:
  - maintainers@users.noreply.monolcd.example

properties:
  compatible:
    enum:
      - fordata,fdcc1604a  # 16x4, negative glass, Japanese ROM, 3 V, no contrast pin
      - fordata,fdcc2002d  # 20x2, Japanese ROM
      - fordata,fecc1602b  # 16x2, Cyrillic ROM
      - sunplus,splc780  # any size
      - winstar,ws0010  # an OLED of any size, with no contrast pin

  data-gpios:
    description: DB4-DB7, or DB0-DB7.
    oneOf:
      - maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: RS; asserted for data.
    maxItems: 1

  enable-gpios:
    description: E. A module with two controllers, such as a 40x4, has two.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: R/W; asserted to read. Absent if the pin is grounded.
    maxItems: 1

  # generated: properties like rom split long_execution_time_us

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The number of characters in each row.
    minimum: 1
    maximum: 40

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The number of rows of characters.
    enum: [1, 2, 4]

  split-row:
    type: boolean
    description:
      The controller addresses the single row as two halves. Most 16x1 modules do.

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The character set that is built into the controller. a00 is Japanese, a02 European.
    enum: [a00, a02, cyrillic, western1, western2]

  long-execution-time-us:
    description:
      The time that the controller needs for a slow command, such as clearing the screen.
    minimum: 1
    maximum: 100000

  # end

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  read-enable: [rw-gpios]

allOf:
  - $ref: parallel-lcd-common.yaml#
  - if:
      properties:
        compatible:
          enum:
            - sunplus,splc780
            - winstar,ws0010
    then:
      required:
        - display-width-chars
        - display-height-chars
  - if:
      required:
        - split-row
    then:
      properties:
        display-height-chars:
          const: 1
      required:
        - display-height-chars
  - if:
      properties:
        compatible:
          enum:
            - fordata,fdcc1604a
            - winstar,ws0010
    then:
      properties:
        pwm-names:
          const: backlight
        default-contrast: false
        contrast-duty-percent: false
        contrast-span-millivolt: false
        contrast-curve: false
  - if:
      properties:
        compatible:
          const: winstar,ws0010
    then:
      properties:
        character-rom:
          enum: [a00, cyrillic, western1, western2]

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "fordata,fecc1602b";
        data-gpios = <&gpio 6 0>, <&gpio 16 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        pwms = <&pwm 0 1000000 0>, <&pwm 1 50000 0>;
        pwm-names = "backlight", "contrast";
        contrast-duty-percent = <30 5>;
    };
  - |
    display {
        compatible = "sunplus,splc780";
        display-width-chars = <40>;
        display-height-chars = <4>;
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>, <&gpio 16 0>;
        backlight-gpios = <&gpio 18 0>;
        character-rom = "a02";
        wrap-text;
        scroll-text;
    };
