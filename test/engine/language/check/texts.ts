import { loadModel } from '../../../../engine/language/check/load.ts';

export const fileOf = (text, path = 'test.use') => ({ path, text });

export const messagesOf = ({ diagnostics }) =>
  diagnostics.map(({ severity, message }) => (severity === 'warning' ? `warning: ${message}` : message));

export function modelOf(text, readImport = undefined) {
  const loaded = loadModel(fileOf(text), readImport);
  if (!loaded.model) throw new Error(messagesOf(loaded).join('\n'));
  return loaded.model;
}

/** A model with one of nearly everything. */
export const firm = `model Firm
enum Level {low, high}
enum Tide {high, ebb}
dataType Point operations Point(x : Real, y : Real) end
dataType Pixel < Point operations Pixel(shade : Integer, x : Real, y : Real)(x, y) end
abstract class Party attributes name : String end
class Person < Party
attributes
  age : Integer
  level : Level init = low
  tide : Tide
  isAdult : Boolean derive = age >= 18
operations
  older(years : Integer) : Integer = age + years
  celebrate(years : Integer) : Integer begin age := age + years; result := age end
    pre positive: years > 0
    post: age = age@pre + years
  retire()
statemachines
  psm Life
  states
    start : initial
    working [age < 70]
    retired : final
  transitions
    start -> working { create }
    working -> retired { [age > 60] retire() }
  end
end
class Manager < Person operations older(years : Integer) : Integer = 0 end
class Company < Party end
class Room end
class Office < Room end
associationclass Job between Person [*] role staff ordered Company [0..1] role employer attributes pay : Integer end
associationclass Review between Person [*] role judge Person [*] role judged end
association Plan between Company [1] qualifier (number : Integer) Room [0..1] end
association Seat between Person [*] role sitters Room [0..1] role seat end
association Suite between Manager [0..1] role holder redefines sitters Office [0..1] role office redefines seat end
association Meeting between Person [1] role host Company [1] role guest Room [1] role venue end
association Adults between Company [*] role firms Person [*] role adults derived = self.staff->select(isAdult) end
constraints
context p : Person inv paid: p.job.pay > 0 or p.level = Level::low
`;
