import stats


def failure(thunk):
    try:
        thunk()
    except (stats.SchemeError, KeyError, SystemExit) as error:
        return type(error).__name__, str(error)


print(*sorted(stats.__all__), stats.version, stats.add_up.__name__)
print(stats.add_up(1, 2, 3), stats.add_up(0.5, 2), stats.add_up(2**70, 1))
print(stats.mean([1, 2]), stats.shout("straße é"), stats.is_empty([]), stats.is_empty([0]))
print(stats.swap_ends((1, "b")), stats.checksum(b"\7\10"))
print(stats.list_to_pairs([True, "a"]))
counter = stats.make_counter()
print(counter(), counter(), list(map(stats.mean, [[1], [2, 4]])))
print(stats.apply_twice(lambda n: n * 3, 2))
print(stats.count_down(200000), stats.point_x(stats.make_point(4)))
print(failure(lambda: stats.refuse("no")))
print(failure(lambda: stats.mean([])))
print(failure(lambda: stats.shout()))
print(failure(lambda: stats.apply_twice(lambda key: {}[key], 1)))
print(failure(stats.quit), stats.add_up())
stats.greet("you")
