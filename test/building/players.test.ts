import { expect } from '@open-wc/testing';
import { IsoRule } from '../../components/building/index.js';
import { occupancyToken } from '../../src/building/occupancy.js';
import { click, press } from '../support/device.js';
import { mountScene } from '../support/scene.js';
import { sketch } from './plain-site.js';
import { MAP, mountTool, PLACEABLES, toolOf } from './support.js';

describe('<iso-rule>', () => {
  const POND = `<iso-tilemap>
    <iso-tile symbol="g" name="grass" color="green" data-soil="loam"></iso-tile><iso-tile symbol="w" name="water" color="blue"></iso-tile>
    <script type="text/plain">
      gggw
      gggw
      gggw
    </script></iso-tilemap>`;

  it('holds a placeable, or all in scope, to each built-in kind', async () => {
    const scene = await mountScene(`${POND}<manipulation-parent></manipulation-parent>
      <iso-rule kind="terrain" property="soil" value="loam" except="boat"></iso-rule>
      <iso-rule kind="flat"></iso-rule>
      <iso-placeable name="road" label="Road" data-paved></iso-placeable>
      <iso-placeable name="shed" size="2 1"></iso-placeable>
      <iso-placeable name="shop" label="Shop">
        <p><iso-rule kind="next-to" property="paved" reason="Customers need a road."></iso-rule></p>
        <iso-rule kind="limit" max="1"></iso-rule>
      </iso-placeable>
      <iso-placeable name="boat" label="Boat">
        <iso-rule kind="unlock" type="shop"></iso-rule>
        <iso-rule kind="near" type="road" distance="3"></iso-rule>
      </iso-placeable>`);
    const { builder } = toolOf(scene);
    const issues = (type: string, x: number, y: number) => builder.place({ type, x, y }).issues.join();
    expect(sketch(builder.check({ type: 'shed', x: 2, y: 0 }).cells)).to.equal('2,0 3,0!');
    scene.space.map!.setHeight(0, 2, 1);
    expect(issues('shed', 0, 2)).to.equal('shed needs flat ground.');
    expect(issues('shop', 1, 0)).to.equal('Customers need a road.');
    expect(issues('road', 0, 0)).to.equal('');
    expect(issues('boat', 3, 0)).to.equal('Boat is locked until you have 1 × Shop.');
    expect(issues('shop', 1, 0)).to.equal('');
    expect(issues('shop', 0, 1)).to.equal('Shop has reached its limit of 1.');
    expect(issues('boat', 3, 1)).to.equal('Boat must be within 3 cells of Road.');
    expect(issues('boat', 3, 0)).to.equal('');
    expect(builder.objectAt(1, 0)!.querySelector('iso-rule')).to.equal(null);

    scene.querySelector('iso-rule')!.remove();
    expect(issues('road', 3, 2)).to.equal('');
  });

  it('takes custom rules as a subclass, on a placeable and from the builder', async () => {
    let score = 0;
    customElements.define(
      'test-even-rule',
      class extends IsoRule {
        validate = ({ x }: any) => (x % 2 ? ['Odd.'] : []);
        apply = () => void score++;
        revert = () => void score--;
      },
    );
    const { scene, builder } = await mountTool({ more: '<test-even-rule></test-even-rule>' });
    scene.querySelector('iso-placeable')!.rules.push({ validate: ({ y }) => (y ? 'Low.' : []) });
    const remove = builder.addRule({ validate: () => 'Closed.' });
    expect(builder.place({ type: 'house', x: 1, y: 1 }).issues).to.eql(['Low.', 'Odd.', 'Closed.']);
    remove();
    expect([builder.place({ type: 'house', x: 2, y: 0 }).ok, score]).to.eql([true, 1]);
    builder.undo();
    expect(score).to.equal(0);
  });

  it('refuses when it has neither a kind nor validate', async () => {
    const { builder } = await mountTool({ more: '<iso-rule name="zoning"></iso-rule>' });
    expect(builder.place({ type: 'road', x: 0, y: 0 }).issues).to.eql(['The rule "zoning" failed: it has no validate function.']);
  });
});

describe('players', () => {
  async function mountPlayers() {
    const player = (owner: string, more: string) => `<iso-injector owner="${owner}">
      <iso-resource name="gold" amount="100"></iso-resource><manipulation-parent></manipulation-parent>${more}
    </iso-injector>`;
    const blueKeys = `<iso-action name="confirm" keys="L" buttons=""></iso-action>
      <iso-action name="build-mode" keys="9"></iso-action><iso-action name="undo" keys="U"></iso-action>`;
    const scene = await mountScene(
      MAP + PLACEABLES + player('red', '<iso-placeable name="fort"></iso-placeable>') + player('blue', blueKeys),
    );
    const [red, blue] = [...scene.querySelectorAll('manipulation-parent')].map(({ builder }) => builder);
    const gold = () => [...scene.querySelectorAll('iso-resource')].map(({ amount }) => amount);
    return { ...toolOf(scene), red, blue, gold };
  }

  it('have their own modes, keys, resources and history over one occupancy', async () => {
    const { scene, red, blue, gold, at, built } = await mountPlayers();
    scene.focus();
    await press('9');
    expect([red.mode, blue.mode]).to.eql(['off', 'build']);
    await press('l');
    red.select('road');
    await click(at(1, 1));
    expect(gold()).to.eql([95, 50]);
    const [house] = scene.container.get(occupancyToken).ownedBy('blue');
    expect(red.place({ type: 'road', x: house.x, y: house.y }).issues).to.eql(['House is in the way.']);
    expect(red.demolish(house.object as any).issues).to.eql(['House belongs to blue.']);
    expect(blue.check({ type: 'fort', x: 0, y: 0 }).ok).to.equal(false);
    await press('u');
    expect([built(), gold()]).to.eql([['road 1,1'], [95, 100]]);
  });

  it('are saved together, and loaded each into their own scope', async () => {
    const first = await mountPlayers();
    first.red.place({ type: 'fort', x: 0, y: 0 });
    first.blue.place({ type: 'house', x: 4, y: 4 });
    const { scene, blue, gold } = await mountPlayers();
    blue.load(first.red.save());
    const homes = [...scene.querySelectorAll('iso-object')].map((object) => `${object.type} ${object.closest('iso-injector')!.owner}`);
    expect([homes, gold()]).to.eql([['fort red', 'house blue'], [100, 50]]);
    expect(blue.save()).to.eql(first.blue.save());
  });
});
