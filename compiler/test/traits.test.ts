import assert from "node:assert/strict";
import { findingsIn, holds } from "./support.js";

const PETS = `
  trait Pet {
    fn legs(&self) -> i32;
    fn feed(&mut self, grams: i32);
    fn about(&self) -> String { f"{self.legs()} legs" }
  }
  struct Dog { eaten: i32 }
  enum Bird { Hungry, Fed }
  impl Pet for Dog {
    fn legs(&self) -> i32 { 4 }
    fn feed(&mut self, grams: i32) { self.eaten += grams; }
  }
  impl Pet for Bird {
    fn legs(&self) -> i32 { 2 }
    fn feed(&mut self, grams: i32) { self = Bird::Fed; }
    fn about(&self) -> String { "wings" }
  }
  struct Home { pet: Pet }
  fn dog() -> Dog { Dog { eaten: 0 } }
  fn pets() -> [Pet] { [dog(), Bird::Hungry] }
  fn adopt(flies: bool) -> Pet { if flies { Bird::Fed } else { dog() } }
  fn legs_of(pet: &Pet) -> i32 { pet.legs() }
  fn treat(pet: &mut Pet) { pet.feed(5); }
  fn all_legs(pets: &[Pet]) -> i32 { pets.iter().map(|pet| pet.legs()).sum() }`;

describe("a trait as a type", () => {
  for (const [title, body] of Object.entries({
    "a parameter takes each implementer": `assert_eq([legs_of(&dog()), legs_of(&Bird::Fed)], [4, 2]);`,
    "an array mixes them": `assert_eq(all_legs(&pets()), 6);`,
    "an array of one implementer fits": `let dogs = [dog(), dog()]; assert_eq(all_legs(&dogs), 8);`,
    "branches give different ones": `assert_eq([adopt(true).legs(), adopt(false).legs()], [2, 4]);`,
    "a default yields to a type's own method": `assert_eq(pets().map(|pet| pet.about()), ["4 legs", "wings"]);`,
    "a write through a parameter lands": `let mut rex = dog(); treat(&mut rex); assert_eq(rex.eaten, 5);`,
    "a write to an element lands": `let mut all = pets(); for pet in &mut all { treat(pet); } all[0].feed(1);
      assert_eq(f"{all}", "[Dog { eaten: 6 }, Fed]");`,
    "a field holds a copy": `let dogs = [dog()]; let mut home = Home { pet: dogs[0] }; home.pet.feed(1); assert_eq(dogs[0].eaten, 0);`,
  })) {
    holds(title, body, PETS);
  }

  it("refuses what it cannot wrap", () => {
    const source = `${PETS} test "t" { let some = Some(dog()); let pet: Option<Pet> = some; }`;
    assert.deepEqual(findingsIn(source), [
      "error: `Option<Dog>` cannot be used as `Option<Pet>` [some]",
    ]);
  });
});
