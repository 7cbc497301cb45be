-- Each filter of a list finds its newest rows without reading the others.
create index incidents_by_domain on incidents (domain, opened_at, id);
create index incidents_by_element on incidents (left(element, 255), opened_at, id);
create index incidents_by_severity on incidents (severity, opened_at, id);
create index incidents_acknowledged on incidents (opened_at, id) where acknowledged_at is not null;

drop index problems_by_element;
create index problems_by_element on problems (left(element, 255), opened_at);
create index problems_by_domain on problems (domain, opened_at);
create index problems_by_type on problems (type, opened_at);
create index problems_by_status on problems (status, opened_at);
