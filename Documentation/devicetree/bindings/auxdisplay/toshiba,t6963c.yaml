# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/toshiba,t6963c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Graphic LCD modules with a Toshiba T6963C controller

maintainers:
  - maintainers@users.noreply.monolcd.example

properties:
  compatible:
    enum:
      - fordata,fecg24064b  # 240x64
      - toshiba,t6963c  # any size

  data-gpios:
    description: DB0-DB7.
    minItems: 8
    maxItems: 8

  cd-gpios:
    description: C/D; asserted for a command.
    maxItems: 1

  wr-gpios:
    description: /WR, which is active low on the module.
    maxItems: 1

  rd-gpios:
    description:
      /RD, which is active low on the module. Absent if it is tied high, as it
      should be without a level shifter. It needs a pull-up, or the module
      drives the data lines whenever no driver holds this one.
    maxItems: 1

  cs-gpios:
    description: /CE, which is active low on the module. Absent if it is grounded.
    maxItems: 1

  font-select-gpios:
    description: FS; asserted for 6 dots a byte. Absent if it is strapped.
    maxItems: 1

  reset-gpios:
    description: The reset pin, which is active low on the module.
    maxItems: 1

  display-width-dots:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots in a row.
    minimum: 8
    maximum: 320
    multipleOf: 8

  display-height-dots:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of dots.
    minimum: 8
    maximum: 128
    multipleOf: 8

  # generated: properties like font_width long_execution_time_us

  font-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The width of a character, in dots. It must match the level on the FS pin.
    enum: [6, 8]
    default: 8

  ram-size:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The size of the module's RAM chip, in bytes. It must be a power of two.
    minimum: 2048
    maximum: 32768

  long-execution-time-us:
    description:
      The time that the controller needs for a slow command, such as clearing the screen.
    minimum: 1
    maximum: 100000

  # end

required:
  - compatible
  - data-gpios
  - cd-gpios
  - wr-gpios

dependencies:
  read-enable: [rd-gpios]

allOf:
  - $ref: parallel-lcd-common.yaml#
  - $ref: parallel-lcd-graphic.yaml#
  - properties:
      ram-size:
        enum: [2048, 4096, 8192, 16384, 32768]
  - if:
      properties:
        compatible:
          const: toshiba,t6963c
    then:
      required:
        - display-width-dots
        - display-height-dots

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "fordata,fecg24064b";
        data-gpios = <&gpio 17 0>, <&gpio 27 0>, <&gpio 22 0>, <&gpio 5 0>,
                     <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        cd-gpios = <&gpio 20 0>;
        wr-gpios = <&gpio 21 1>;
        reset-gpios = <&gpio 25 1>;
        font-width = <6>;
        text-mode = "xor";
        rotation = <180>;
    };
