import type { Driver } from '../support/driver.ts';
import { ModelPage } from './model-page.ts';

/** Draws and constrains the tutorial's own model, from nothing. */
export async function drawCourses(clew: Driver): Promise<void> {
  const model = new ModelPage(clew);
  await clew.newModel();
  await model.drag(model.tool('Class'), await model.at(0.25, 0.35));
  await model.enter('Edit class name', 'Course');
  await model.drag(model.tool('Class'), await model.at(0.8, 0.35));
  await model.enter('Edit class name', 'Student');
  await model.tool('Association').click();
  await model.drag(model.title('Course'), model.title('Student'));
  await model.enter('Edit association name', 'Enrolment');
  await model.label('student').dblclick();
  await model.enter('Edit role', 'students');
  await model.title('Course').click();
  await model.addTo('Course', 'Attribute', 'seats : Integer = 2');
  await model.addTo('Course', 'Operation', 'enrol(s : Student)', 'removeSeat()');

  await model.title('Course').click();
  await model.constrain('Add an invariant to Course', 'enoughSeats', 'students->size() <= seats');
  await model.element('operation:Course:enrol').click();
  await model.constrain('Add a precondition', 'notYet', 'students->excludes(s)');
  await model.constrain('Add a precondition', 'seatFree', 'students->size() < seats');
  await model.setBody('enrol', 'insert (self, s) into Enrolment');
  await model.constrain('Add a postcondition', 'enrolled', 'students = students@pre->including(s)');
  await model.element('operation:Course:removeSeat').click();
  await model.constrain('Add a precondition', 'spare', 'seats > 1');
  await model.setBody('removeSeat', 'self.seats := self.seats - 1');
}
