# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7920-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Graphic LCD modules with a Sitronix ST7920, on GPIO lines

maintainers:
  - maintainers@users.noreply.monolcd.example

description:
  128x64 dots. The module's PSB pin is high for eight or four data lines, and
  low for its serial mode. On an SPI controller, the chip has another binding.

properties:
  compatible:
    const: sitronix,st7920-gpio

  data-gpios:
    description: DB0-DB7, or DB4-DB7.
    oneOf:
      - maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: RS; asserted for data. In serial mode CS, which is active high.
    maxItems: 1

  enable-gpios:
    description: E. In serial mode SCLK.
    maxItems: 1

  rw-gpios:
    description:
      R/W; asserted to read, and absent if the pin is grounded. In serial mode SID.
    maxItems: 1

  reset-gpios:
    description: The reset pin, which is active low on the module.
    maxItems: 1

  # generated: properties like serial long_execution_time_us

  serial-mode:
    type: boolean
    description:
      The driver uses three signal wires and no data lines. PSB must be grounded.

  long-execution-time-us:
    description:
      The time that the controller needs for a slow command, such as clearing the screen.
    minimum: 1
    maximum: 100000

  # end

required:
  - compatible
  - rs-gpios
  - enable-gpios

dependencies:
  read-enable: [rw-gpios, data-gpios]
  serial-mode: [rw-gpios]

allOf:
  - $ref: parallel-lcd-common.yaml#
  - $ref: parallel-lcd-graphic.yaml#
  - if:
      required:
        - serial-mode
    then:
      properties:
        data-gpios: false
    else:
      required:
        - data-gpios

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "sitronix,st7920-gpio";
        serial-mode;
        rs-gpios = <&gpio 20 0>;
        rw-gpios = <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
    };
