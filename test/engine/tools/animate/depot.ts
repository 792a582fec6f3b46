// A model with one of everything that a diagram of a state or a trace must show.
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { showTrace } from '../../../../engine/tools/animate/show-trace.ts';
import { modelFrom } from '../../../support/scripting.ts';

export const depotText = `
enum Size {small, large}

class Depot
attributes
  motto : String
  last : Crate
  weights : Sequence(Integer) init = oclEmpty(Sequence(Integer))
  total : Integer derive = crates.weight->sum()
operations
  receive(weight : Integer) : Crate
    begin
      result := new Crate;
      result.weigh(weight);
      insert (self, result) into Stores;
      self.last := result;
      self.weights := self.weights->append(weight)
    end
    post grown: total = total@pre + weight
  ship(crate : Crate)
    begin destroy crate end
    pre here: crates->includes(crate)
    post lighter: total < total@pre
  count(n : Integer)
    begin if n > 0 then self.count(n - 1); self.count(n - 1) else self.motto := 'counted' end end
end

class Crate
attributes
  weight : Integer init = 0
  size : Size init = #small
operations
  weigh(amount : Integer)
    begin self.weight := amount; if amount > 5 then self.size := #large end end
    pre possible: amount >= 0
statemachines
  psm Life
  states
    fresh : initial
    unweighed
    weighed
  transitions
    fresh -> unweighed { create }
    unweighed -> weighed { weigh() }
  end
end

class Driver end

composition Stores between Depot [0..1] role depot Crate [0..3] role crates ordered end
association Parks between Depot [0..1] role yard qualifier (bay : Integer) Driver [0..1] role parked end
association Carries between Depot [*] role origin Driver [*] role carrier Crate [*] role load end
association Trains between Driver [*] role mentor Driver [*] role pupil end
associationclass Contract between Depot [*] role employer Driver [*] role staff attributes wage : Real end

constraints
context Depot inv light: crates->forAll(c | c.weight < 10)
`;

export const depotStart = "!new Depot('d')\n!new Driver('eve')\n!new Driver('fay')\n";

const model = modelFrom(depotText);

export const depotState = (more = '') => loadSnapshot(model, { path: 'start', text: depotStart + more });

export const stepsOf = (...texts: string[]) => texts.map((text) => ({ text }));

export const depotTrace = (...texts: string[]) => showTrace(depotState(), stepsOf(...texts));
