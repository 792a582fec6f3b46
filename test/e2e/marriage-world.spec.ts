// The whole marriage world, made from nothing with the mouse. Only names, OCL and bodies are typed.
import { expect, test } from './fixture.ts';
import { ModelPage } from './model-page.ts';
import { VerifyPage } from './verify-page.ts';

const invariants = {
  femaleHasNoWife: 'gender = #female implies wife->isEmpty()',
  maleHasNoHusband: 'gender = #male implies husband->isEmpty()',
  atMostOneHusband: 'husband->size() <= 1',
  atMostOneWife: 'wife->size() <= 1',
  wifeHusbandInverse:
    '(wife->notEmpty() implies wife.husband->includes(self)) and (husband->notEmpty() implies husband.wife->includes(self))',
};

const operations = {
  marry: {
    pre: {
      aSpouseDefined: 'aSpouse.isDefined',
      isUnmarried: 'civstat <> #married',
      aSpouseUnmarried: 'aSpouse.civstat <> #married',
      differentGenders: 'gender <> aSpouse.gender',
    },
    body: `self.civstat := #married; aSpouse.civstat := #married;
if self.gender = #female then self.husband := Set{aSpouse}; aSpouse.wife := Set{self}
else self.wife := Set{aSpouse}; aSpouse.husband := Set{self} end`,
    post: {
      isMarried: 'civstat = #married',
      femaleHasMarriedHusband:
        'gender = #female implies husband = Set{aSpouse} and husband.civstat->forAll(cs | cs = #married)',
      maleHasMarriedWife: 'gender = #male implies wife = Set{aSpouse} and wife.civstat->forAll(cs | cs = #married)',
    },
  },
  divorce: {
    pre: { isMarried: 'civstat = #married' },
    body: `for p in self.wife->union(self.husband)->including(self) do
  p.civstat := #divorced; p.wife := oclEmpty(Set(Person)); p.husband := oclEmpty(Set(Person))
end`,
    post: {
      isDivorced: 'civstat = #divorced',
      husbandDivorced:
        'gender = #female implies husband->isEmpty() and husband@pre.civstat->forAll(cs | cs = #divorced)',
      wifeDivorced: 'gender = #male implies wife->isEmpty() and wife@pre.civstat->forAll(cs | cs = #divorced)',
    },
  },
};

async function drawBoxes(model: ModelPage): Promise<void> {
  for (const [down, name, first, ...rest] of [
    [0.2, 'CivilStatus', 'single', 'married', 'divorced'],
    [0.7, 'Gender', 'female', 'male'],
  ] as const) {
    await model.drag(model.tool('Enumeration'), await model.at(0.15, down));
    await model.enter('Edit enumeration name', name);
    await model.enter('Edit literal', first);
    await model.enter('New literal', ...rest, '');
  }
  await model.tool('Class').click();
  const { x, y } = await model.at(0.5, 0.4);
  await model.page.mouse.click(x, y);
  await model.enter('Edit class name', 'Person');
  const spouses = ['wife', 'husband'].map((name) => `${name} : Set(Person) = oclEmpty(Set(Person))`);
  await model.addTo('Person', 'Attribute', 'civstat : CivilStatus = #single', 'gender : Gender', ...spouses);
  await model.tool('Operation').click();
  await model.title('Person').click();
  await model.enter('New operation', 'marry(aSpouse : Person)', 'divorce()', '');
}

async function addConstraints(model: ModelPage): Promise<void> {
  const addAll = async (button: string, constraints: Record<string, string>) => {
    for (const [name, code] of Object.entries(constraints)) await model.constrain(button, name, code);
  };
  for (const [name, { pre, body, post }] of Object.entries(operations)) {
    await model.element(`operation:Person:${name}`).click();
    await addAll('Add a precondition', pre);
    await model.setBody(name, body);
    await addAll('Add a postcondition', post);
  }
  await model.title('Person').click();
  await addAll('Add an invariant to Person', invariants);
}

test('the marriage world is drawn in an empty project, and breaks without a precondition', async ({ page, clew }) => {
  test.slow();
  const [model, verify] = [new ModelPage(clew), new VerifyPage(page)];
  await clew.newModel();
  await clew.saveAs('marriage.clew');
  await expect(page.getByText('An empty model')).toBeVisible();
  await drawBoxes(model);
  await addConstraints(model);
  await expect(model.properties.getByRole('group', { name: 'wifeHusbandInverse' })).toContainText('holds');

  await clew.workspace('Verify');
  await verify.unfold('Steps');
  await verify.button('Add class to create').click();
  await verify.form.getByLabel('Most new objects of Person').fill('3');
  await verify.run('No step can end in an error');

  await clew.workspace('Model');
  await model.element('operation:Person:marry').click();
  await page.getByRole('checkbox', { name: 'differentGenders is switched on' }).click();
  await expect(model.properties.getByRole('group', { name: 'differentGenders' })).toContainText('off');
  await clew.workspace('Verify');
  await verify.run('A step can end in an error');
  await expect(verify.solutions.first()).toContainText('femaleHasNoWife');
  await expect(verify.timeline).toContainText('Person1.marry(Person1)');
});
