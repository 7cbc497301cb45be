create index occurrence_by_node on occurrence (node, time) where node is not null;
