import type { InventoryElement } from "../api/types";

type Searchable = Pick<InventoryElement, "name" | "class" | "addresses">;

/** Those whose name, class or address holds the text: the closest first, and else as they were. */
export function search<T extends Searchable>(elements: T[], typed: string): T[] {
  const exact = typed.trim();
  const wanted = exact.toLowerCase();
  const distance = ({ name, addresses }: T) =>
    [
      name === exact,
      name.toLowerCase() === wanted,
      addresses.includes(wanted),
      name.toLowerCase().startsWith(wanted),
      name.toLowerCase().includes(wanted),
      true,
    ].indexOf(true);
  return elements
    .filter((each) =>
      [each.name, each.class, ...each.addresses].some((text) =>
        text.toLowerCase().includes(wanted),
      ),
    )
    .map((element) => ({ element, distance: distance(element) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ element }) => element);
}
