import { batch, createSelector, createSignal, For } from "solid-js";

export default function Table() {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);
  let lastId = 0;

  const create = (count) =>
    setRows(
      Array.from({ length: count }, () => {
        const [label, setLabel] = createSignal(`row number ${++lastId}`);
        return { id: lastId, label, setLabel };
      }),
    );
  const update = () =>
    batch(() => {
      const all = rows();
      for (let at = 0; at < all.length; at += 10) all[at].setLabel((label) => `${label} !!!`);
    });
  const swap = () => setRows((all) => all.with(1, all[998]).with(998, all[1]));
  const remove = (id) => setRows((all) => all.filter((row) => row.id !== id));

  return (
    <div>
      <button id="create" onClick={() => create(1000)}>
        Create
      </button>
      <button id="many" onClick={() => create(10000)}>
        Many
      </button>
      <button id="update" onClick={update}>
        Update
      </button>
      <button id="swap" onClick={swap}>
        Swap
      </button>
      <button id="clear" onClick={() => create(0)}>
        Clear
      </button>
      <table>
        <tbody>
          <For each={rows()}>
            {({ id, label }) => (
              <tr class={isSelected(id) ? "chosen" : undefined}>
                <td textContent={id} />
                <td>
                  <b onClick={[setSelected, id]} textContent={label()} />
                </td>
                <td>
                  <i onClick={[remove, id]}>x</i>
                </td>
                <td />
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </div>
  );
}
