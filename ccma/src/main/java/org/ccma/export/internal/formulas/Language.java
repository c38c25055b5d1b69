package org.ccma.export.internal.formulas;

/**
 * How a language spells generic source. A function is a template with its comments, name,
 * arguments, body, results, their number as size, and the operators that it needs as bounds.
 *
 * @param comment starts a line comment
 * @param frame surrounds the functions
 * @param function a function that returns a list
 * @param definition a statement, from a name and a value
 * @param use a value that is read and still needed, from its name
 * @param array an argument that is a list, from its name and size
 * @param guard a statement that checks its size, where the type does not
 * @param scalar an argument that is a scalar, from its name
 * @param inverse the argument that inverts a scalar
 * @param integer the argument that makes a scalar of an integer below 2^32
 * @param literal such an integer
 */
public record Language(
    String comment,
    String frame,
    String function,
    String definition,
    String use,
    String array,
    String guard,
    String scalar,
    String inverse,
    String integer,
    String literal) {
  /** Rust 1.63 or later, with or without its standard library. */
  public static final Language RUST =
      new Language(
          "//",
          "@functions@",
          """
          @comments@#[allow(non_snake_case, unused_variables)]
          pub fn @name@<T>(@arguments@) -> [T; @size@]
          where
              T: Clone@bounds@,
          {
          @body@    [@results@]
          }
          """,
          "    let %s = %s;\n",
          "%s.clone()",
          "%s: &[T; %s]",
          "",
          "%s: T",
          "inverse: impl Fn(T) -> T",
          "integer: impl Fn(u32) -> T",
          "%s");

  /** C++14 or later. */
  public static final Language CPP =
      new Language(
          "//",
          """
          #ifndef CCMA_@name@_HPP
          #define CCMA_@name@_HPP

          #include <array>
          #include <cstdint>
          #include <functional>
          #include <type_traits>

          @functions@
          #endif
          """,
          """
          @comments@template <typename T>
          std::array<T, @size@> @name@(@arguments@) {
          @body@  return {{@results@}};
          }
          """,
          "  const T %s = %s;\n",
          "%s",
          "const std::array<T, %2$s> &%1$s",
          "",
          "const T &%s",
          "const std::function<std::decay_t<T>(const std::decay_t<T> &)> &inverse",
          "const std::function<std::decay_t<T>(std::uint32_t)> &integer",
          "%su");

  /** Python 3. */
  public static final Language PYTHON =
      new Language(
          "#",
          "@functions@",
          """

          @comments@def @name@(@arguments@):
          @body@    return [@results@]
          """,
          "    %s = %s\n",
          "%s",
          "%s",
          "    if len(%1$s) != %2$s:\n        raise ValueError(\"%1$s must have %2$s entries\")\n",
          "%s",
          "inverse",
          "integer=int",
          "%s");
}
