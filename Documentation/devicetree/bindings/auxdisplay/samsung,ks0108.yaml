# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,ks0108.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Graphic LCD modules with Samsung KS0108-class controllers

maintainers:
  - maintainers@users.noreply.monolcd.example

description:
  Each chip drives 64x64 dots and has its own select line, unless the board
  decodes two lines for three chips.

properties:
  compatible:
    enum:
      - fordata,fdcd0131h  # 128x64, negative glass, two NT7108
      - samsung,ks0108  # any size

  data-gpios:
    description: DB0-DB7.
    minItems: 8
    maxItems: 8

  rs-gpios:
    description: RS, also called D/I; asserted for data.
    maxItems: 1

  enable-gpios:
    description: E.
    maxItems: 1

  rw-gpios:
    description: R/W; asserted to read. Absent if the pin is grounded.
    maxItems: 1

  cs-gpios:
    description:
      One select line for each chip, left to right. With cs-coding, the decoder's
      two inputs.
    minItems: 1
    maxItems: 3

  cs-coding:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The states of the first and second line of cs-gpios that select the left,
      middle and right chip, as in "00-01-10". 1 is asserted. No two are alike.
    pattern: '^[01]{2}-[01]{2}-[01]{2}$'

  reset-gpios:
    description: The reset pin, which is active low on the module.
    maxItems: 1

  display-width-dots:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots in a row.
    enum: [64, 128, 192]

  display-height-dots:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of dots.
    const: 64

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios
  - cs-gpios

dependencies:
  read-enable: [rw-gpios]

allOf:
  - $ref: parallel-lcd-common.yaml#
  - $ref: parallel-lcd-graphic.yaml#
  - if:
      properties:
        compatible:
          const: samsung,ks0108
    then:
      required:
        - display-width-dots
        - display-height-dots
  - if:
      required:
        - cs-coding
    then:
      properties:
        cs-gpios:
          minItems: 2
          maxItems: 2
        display-width-dots:
          const: 192
      required:
        - display-width-dots

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "fordata,fdcd0131h";
        data-gpios = <&gpio 17 0>, <&gpio 27 0>, <&gpio 22 0>, <&gpio 5 0>,
                     <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        cs-gpios = <&gpio 23 0>, <&gpio 24 0>;
        reset-gpios = <&gpio 25 1>;
        backlight-gpios = <&gpio 18 0>;
    };
