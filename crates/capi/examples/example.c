// From the root of the workspace:
//   cargo build --release -p holonome-capi
//   cc crates/capi/examples/example.c -Icrates/capi/include target/release/libholonome_capi.a -lm -lpthread -ldl
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "holonome.h"

#define EXPECT(condition)                                                                    \
  if (!(condition)) {                                                                        \
    fprintf(stderr, "line %d: %s failed: %s\n", __LINE__, #condition, holonome_last_error()); \
    exit(1);                                                                                 \
  }
#define TRY(call) EXPECT((call) == HOLONOME_STATUS_OK)

// Prints a polynomial, checks it, and frees it.
static void show(const char *label, HolonomePolynomial *p, const char *expected) {
  char *text;
  TRY(holonome_polynomial_to_string(p, &text));
  printf("%s: %s\n", label, text);
  EXPECT(strcmp(text, expected) == 0);
  holonome_string_free(text);
  holonome_polynomial_free(p);
}

static void enveloping_algebra(const HolonomeControl *control) {
  const char *names[] = {"e", "f", "h"};
  const char *relations[] = {"f*e = e*f - h", "h*e = e*h + 2*e", "h*f = f*h - 2*f"};
  HolonomeRing *symbols, *sl2;
  HolonomePolynomial *square, *casimir, *rest, *first;
  HolonomeBasis *basis;
  TRY(holonome_ring_new(0, names, 3, HOLONOME_ORDER_GREVLEX, &symbols));
  TRY(holonome_ring_with_relations(symbols, relations, 3, &sl2));
  TRY(holonome_polynomial_parse(sl2, "e^2", &square));
  TRY(holonome_polynomial_parse(sl2, "4*e*f + h^2 - 2*h", &casimir));

  const HolonomePolynomial *generators[] = {square};
  TRY(holonome_basis_new(sl2, generators, 1, true, control, &basis));
  EXPECT(holonome_basis_length(basis) == 6);
  TRY(holonome_basis_element(basis, 0, &first));
  show("least element", first, "f*h-f");
  TRY(holonome_basis_normal_form(basis, casimir, control, &rest));
  show("Casimir element", rest, "3*h^2");

  holonome_basis_free(basis);
  holonome_polynomial_free(casimir);
  holonome_polynomial_free(square);
  holonome_ring_free(sl2);
  holonome_ring_free(symbols);
}

static void weyl_algebra_modulo_seven(void) {
  const char *names[] = {"x"};
  HolonomeRing *ring;
  HolonomePolynomial *d, *x, *product;
  EXPECT(holonome_ring_weyl(8, names, 1, HOLONOME_ORDER_LEX, &ring) == HOLONOME_STATUS_INVALID_INPUT);
  TRY(holonome_ring_weyl(7, names, 1, HOLONOME_ORDER_LEX, &ring));
  TRY(holonome_polynomial_parse(ring, "dx", &d));
  TRY(holonome_polynomial_parse(ring, "x^9", &x));
  TRY(holonome_polynomial_mul(d, x, &product));

  uint32_t exponents[2];
  char *coefficient;
  TRY(holonome_polynomial_term(product, 1, exponents, &coefficient));
  EXPECT(exponents[0] == 8 && exponents[1] == 0 && strcmp(coefficient, "2") == 0);
  show("dx*x^9", product, "x^9*dx+2*x^8");

  holonome_string_free(coefficient);
  holonome_polynomial_free(x);
  holonome_polynomial_free(d);
  holonome_ring_free(ring);
}

static void b_function(const HolonomeControl *control) {
  const char *names[] = {"x", "y", "z"};
  const uint32_t exponents[] = {1, 0, 2, /* */ 0, 3, 0, /* */ 0, 2, 2};
  const char *coefficients[] = {"1", "1", "-1/2"};
  HolonomeRing *ring;
  HolonomePolynomial *f, *unread;
  HolonomeBFunction *b, *unfinished;
  HolonomeRoot root;
  TRY(holonome_ring_new(0, names, 3, HOLONOME_ORDER_GREVLEX, &ring));
  TRY(holonome_polynomial_from_terms(ring, exponents, coefficients, 3, &f));
  TRY(holonome_b_function(f, false, control, &b));
  TRY(holonome_b_function_root(b, 0, &root));
  printf("%zu roots, the greatest %lld/%lld\n", holonome_b_function_root_count(b), (long long)root.numerator, (long long)root.denominator);
  EXPECT(root.numerator == -5 && root.denominator == 6 && holonome_b_function_root_count(b) == 5);

  EXPECT(holonome_polynomial_parse(ring, "x + w", &unread) == HOLONOME_STATUS_INVALID_INPUT);
  EXPECT(strstr(holonome_last_error(), "unknown variable") != NULL);
  EXPECT(holonome_b_function(NULL, false, control, &unfinished) == HOLONOME_STATUS_INVALID_INPUT);
  holonome_control_cancel(control);
  EXPECT(holonome_b_function(f, false, control, &unfinished) == HOLONOME_STATUS_CANCELLED);

  holonome_b_function_free(b);
  holonome_polynomial_free(f);
  holonome_ring_free(ring);
}

static void any_command(const HolonomeControl *control) {
  char *report;
  TRY(holonome_run("{\"command\": \"singularity\", \"input\": \"x^3+y^4\"}", control, &report));
  EXPECT(strstr(report, "\"milnor\":6") != NULL);
  holonome_string_free(report);
}

int main(void) {
  HolonomeControl *control = holonome_control_new(1, 600.0, 0, false);
  enveloping_algebra(control);
  weyl_algebra_modulo_seven();
  any_command(control);
  b_function(control);
  holonome_control_free(control);
  return 0;
}
